package dev.fermata.connector.mail;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.net.Proxy;
import java.net.Socket;

/** A direct socket that reads only so much, as Jakarta Mail would keep a reply of any length. */
final class BoundedSocket extends Socket {
  static final int MOST_MIB = 1;

  private long received;

  BoundedSocket() {
    super(Proxy.NO_PROXY);
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new FilterInputStream(super.getInputStream()) {
      @Override
      public int read() throws IOException {
        count(1);
        return super.read();
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count(Math.max(0, read));
        return read;
      }
    };
  }

  private void count(int bytes) throws ProtocolException {
    received += bytes;
    if (received > MOST_MIB << 20) {
      throw new ProtocolException("too much was received");
    }
  }
}
