// Usage: ciphers COUNT tea-ctr|safer-sk-ctr|arc4 BYTES [print]
// Encrypts BYTES zeros COUNT times and prints the seconds taken; with `print`, the last 16 bytes in hex instead.
// The key is the bytes 0 to 15 and the IV its first half. Keying and allocation are not timed.
#define CRYPTOPP_ENABLE_NAMESPACE_WEAK 1
#include <cryptopp/arc4.h>
#include <cryptopp/modes.h>
#include <cryptopp/safer.h>
#include <cryptopp/tea.h>

#include <chrono>
#include <cstdio>
#include <memory>
#include <numeric>
#include <string>
#include <vector>

using namespace CryptoPP;

static std::unique_ptr<SymmetricCipher> makeCipher(const std::string &name) {
  byte key[16];
  std::iota(key, key + sizeof key, 0);
  if (name == "tea-ctr") return std::make_unique<CTR_Mode<TEA>::Encryption>(key, sizeof key, key);
  if (name == "safer-sk-ctr") return std::make_unique<CTR_Mode<SAFER_SK>::Encryption>(key, sizeof key, key);
  if (name == "arc4") return std::make_unique<Weak::ARC4>(key, sizeof key);
  return nullptr;
}

int main(int argc, char **argv) {
  const auto cipher = argc >= 4 ? makeCipher(argv[2]) : nullptr;
  if (!cipher) {
    std::fputs("usage: ciphers COUNT tea-ctr|safer-sk-ctr|arc4 BYTES [print]\n", stderr);
    return 2;
  }
  const long count = std::stol(argv[1]);
  std::vector<byte> input(std::stoul(argv[3])), output(input.size());

  const auto start = std::chrono::steady_clock::now();
  for (long i = 0; i < count; i++) cipher->ProcessData(output.data(), input.data(), input.size());
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;

  if (argc == 4) std::printf("%.9f", seconds.count());
  else for (size_t i = output.size() - 16; i < output.size(); i++) std::printf("%02x", output[i]);
}
