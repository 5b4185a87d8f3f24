package dpss.onboard.io.log;

import static org.assertj.core.api.Assertions.assertThat;

import dpss.testing.Needs;
import dpss.testing.Program;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompressionTest {
  /** Bytes of 256 values cannot be compressed, and so need the most room. */
  @ParameterizedTest
  @CsvSource({"1, 256, lz4", "7000, 256, lz4", "7000, 2, lz4", "7001, 256, zstd", "7001, 2, zstd"})
  void theCompressionsOwnProgramUnpacksAChunk(
      int size, int values, String program, @TempDir Path folder) throws Exception {
    Needs.program(program, program);
    byte[] plain = new byte[size];
    Random random = new Random(1);
    for (int at = 0; at < size; at++) {
      plain[at] = (byte) random.nextInt(values);
    }
    Compression.Stored stored = new Compression().compress(ByteBuffer.wrap(plain));
    assertThat(stored.name()).isEqualTo(program);
    byte[] packed = new byte[stored.bytes().remaining()];
    stored.bytes().get(packed);
    Files.write(folder.resolve("packed"), packed);
    if (program.equals("zstd")) {
      Program.output(folder, "zstd", "-d", "packed", "-o", "chunk");
    } else {
      Program.output(folder, "lz4", "-d", "packed", "chunk");
    }
    assertThat(folder.resolve("chunk")).hasBinaryContent(plain);
  }
}
