package dpss.onboard.io.mavlink.wire;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A serial port: eight bits, no parity, no flow control. */
final class SerialWire implements Wire {
  private final SerialPort port;

  SerialWire(String device, int baud) throws IOException {
    // The library would try other devices of the same name under /dev.
    if (!Files.exists(Path.of(device))) {
      throw new IOException("there is no such device");
    }
    try {
      port = SerialPort.getCommPort(device);
    } catch (SerialPortInvalidPortException | LinkageError e) {
      throw new IOException("it cannot be used as a serial port", e);
    }
    port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
        READ_TIMEOUT_MS,
        READ_TIMEOUT_MS);
    if (!port.openPort()) {
      throw new IOException("it is in use, or the user is not in the group dialout");
    }
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    return checked(port.readBytes(buffer, buffer.length));
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    checked(port.writeBytes(bytes, bytes.length));
  }

  private static int checked(int length) throws IOException {
    if (length < 0) {
      throw new IOException("the port was unplugged");
    }
    return length;
  }

  @Override
  public void close() {
    port.closePort();
  }
}
