// Crypto++'s side of the XTR and LUC comparisons.
// Usage: pubkey COUNT OPERATION HEX...
// Prints the seconds that COUNT runs take or, when COUNT is 0, the result of one run in hex.
#include <chrono>
#include <cstdio>
#include <functional>
#include <string>
#include <vector>

#include <cryptopp/filters.h>
#include <cryptopp/hex.h>
#include <cryptopp/luc.h>
#include <cryptopp/osrng.h>
#include <cryptopp/sha.h>
#include <cryptopp/xtrcrypt.h>

using namespace CryptoPP;
using Bytes = std::vector<byte>;
using Operation = std::function<Bytes()>;

static AutoSeededRandomPool rng;

static Bytes fromHex(const char *hex) {
  Bytes bytes;
  StringSource(hex, true, new HexDecoder(new VectorSink(bytes)));
  return bytes;
}

template <class Scheme> static Scheme withKey(const Bytes &der) {
  Scheme scheme;
  VectorSource source(der, true);
  scheme.AccessKey().BERDecode(source);
  return scheme;
}

static Operation agree(const Bytes &der, const Bytes &privateKey, const Bytes &otherPublicKey) {
  VectorSource source(der, true);
  return [=, domain = XTR_DH(source)] {
    Bytes agreed(domain.AgreedValueLength());
    return domain.Agree(agreed.data(), privateKey.data(), otherPublicKey.data()) ? agreed : Bytes();
  };
}

static Operation sign(const Bytes &der, const Bytes &message) {
  return [=, signer = withKey<LUCSS<PKCS1v15, SHA256>::Signer>(der)] {
    Bytes signature(signer.SignatureLength());
    signer.SignMessage(rng, message.data(), message.size(), signature.data());
    return signature;
  };
}

static Operation verify(const Bytes &der, const Bytes &message, const Bytes &signature) {
  return [=, verifier = withKey<LUCSS<PKCS1v15, SHA256>::Verifier>(der)] {
    return Bytes{verifier.VerifyMessage(message.data(), message.size(), signature.data(), signature.size())};
  };
}

static Operation choose(const std::string &name, const std::vector<Bytes> &inputs) {
  if (name == "agree") return agree(inputs.at(0), inputs.at(1), inputs.at(2));
  if (name == "sign") return sign(inputs.at(0), inputs.at(1));
  if (name == "verify") return verify(inputs.at(0), inputs.at(1), inputs.at(2));
  throw InvalidArgument("OPERATION must be agree, sign or verify");
}

int main(int argc, char **argv) {
  if (argc < 3) return 2;
  const long count = std::stol(argv[1]);
  std::vector<Bytes> inputs;
  for (int i = 3; i < argc; i++) inputs.push_back(fromHex(argv[i]));
  const Operation operation = choose(argv[2], inputs);

  // This first run also warms the caches.
  const Bytes result = operation();
  if (count == 0) {
    for (byte value : result) std::printf("%02x", value);
    return 0;
  }
  const auto start = std::chrono::steady_clock::now();
  for (long i = 0; i < count; i++) operation();
  std::printf("%.9f\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}
