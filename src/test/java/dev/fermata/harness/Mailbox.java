package dev.fermata.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Header;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The mail server of every test server: one GreenMail, behind a front that can refuse recipients.
 * It is never emptied, so each test takes a {@link #newAddress}.
 */
public final class Mailbox {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final Map<String, Integer> REFUSED = new ConcurrentHashMap<>();

  /** Held here because a logger that nothing refers to is collected, and forgets its level. */
  private static final Logger GREEN_MAIL_LOG = Logger.getLogger("com.icegreen");

  private static final GreenMail GREEN_MAIL = start();

  /**
   * A mail as its reader sees it, with {@code \n} for each line ending.
   *
   * @param text null if it has no such part
   * @param html null if it has no such part
   * @param headers decoded, by their names in any case
   */
  public record Mail(
      String subject, String text, String html, Map<String, String> headers, MimeMessage message) {

    public static Mail of(MimeMessage message) {
      try {
        var headers = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        for (Header header : Collections.list(message.getAllHeaders())) {
          String value = MimeUtility.decodeText(MimeUtility.unfold(header.getValue()));
          headers.merge(header.getName(), value, (first, next) -> first + ", " + next);
        }
        return new Mail(
            message.getSubject(),
            body(message, "text/plain"),
            body(message, "text/html"),
            headers,
            message);
      } catch (MessagingException | IOException e) {
        throw new AssertionError("the mail cannot be read", e);
      }
    }

    /** Null if it has none. */
    public String header(String name) {
      return headers.get(name);
    }

    private static String body(Part part, String type) throws MessagingException, IOException {
      if (part.getContent() instanceof Multipart parts) {
        for (int i = 0; i < parts.getCount(); i++) {
          String body = body(parts.getBodyPart(i), type);
          if (body != null) {
            return body;
          }
        }
      }
      return part.isMimeType(type) ? part.getContent().toString().replace("\r\n", "\n") : null;
    }
  }

  private Mailbox() {}

  /** An address that no other test has, such as {@code ann-1f0c52aa@example.com}. */
  public static String newAddress(String name) {
    return name + "-" + UUID.randomUUID().toString().substring(0, 8) + "@example.com";
  }

  /** What has been delivered to the address, oldest first. */
  public static synchronized List<Mail> mails(String address) {
    return GREEN_MAIL
        .findReceivedMessages(user -> user.getEmail().equalsIgnoreCase(address), message -> true)
        .map(Mail::of)
        .toList();
  }

  /** Waits until the address has this many mails, and fails if it has more. */
  public static List<Mail> awaitMails(String address, int count) {
    Eventually.eventually(
        () -> assertThat(mails(address)).as(address).hasSizeGreaterThanOrEqualTo(count));
    List<Mail> mails = mails(address);
    assertThat(mails).as(address).hasSize(count);
    return mails;
  }

  public static Mail awaitMail(String address) {
    return awaitMails(address, 1).get(0);
  }

  /** Refuses the recipient from now on: with 550 for good, or with 451 for now. */
  public static void refuse(String address, int status) {
    REFUSED.put(address.toLowerCase(Locale.ROOT), status);
  }

  public static void accept(String address) {
    REFUSED.remove(address.toLowerCase(Locale.ROOT));
  }

  private static GreenMail start() {
    GREEN_MAIL_LOG.setLevel(Level.WARNING);
    var setup = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
    setup.setServerStartupTimeout(60_000);
    var greenMail = new GreenMail(setup);
    greenMail.start();
    try {
      var front = new ServerSocket(Services.SMTP_PORT, 200, LOOPBACK);
      inBackground(() -> listen(front));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return greenMail;
  }

  private static void listen(ServerSocket front) {
    try (front) {
      while (true) {
        Socket client = front.accept();
        inBackground(() -> relay(client));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void relay(Socket client) {
    try (client;
        var server = new Socket(LOOPBACK, GREEN_MAIL.getSmtp().getPort())) {
      BufferedReader commands = lines(client);
      BufferedReader replies = lines(server);
      write(client, reply(replies));
      for (String command; (command = commands.readLine()) != null; ) {
        String recipient = command.replaceFirst("^RCPT TO:<(.*)>.*", "$1");
        Integer status = REFUSED.get(recipient.toLowerCase(Locale.ROOT));
        if (status != null) {
          write(client, status + (status < 500 ? " 4.3.0 Try again later" : " 5.1.1 No such user"));
          continue;
        }
        write(server, command);
        String reply = reply(replies);
        write(client, reply);
        if (reply.startsWith("354")) {
          write(client, deliver(data(commands), server, replies));
        }
      }
    } catch (IOException ignored) {
      // One side has hung up, and now the other is closed too.
    }
  }

  /** One at a time, as GreenMail makes a mailbox when its first mail arrives. */
  private static synchronized String deliver(String data, Socket server, BufferedReader replies)
      throws IOException {
    write(server, data);
    return reply(replies);
  }

  private static String data(BufferedReader in) throws IOException {
    var data = new StringBuilder();
    for (String line = line(in); !line.equals("."); line = line(in)) {
      data.append(line).append("\r\n");
    }
    return data + ".";
  }

  private static String reply(BufferedReader in) throws IOException {
    String line = line(in);
    return line.startsWith("-", 3) ? line + "\r\n" + reply(in) : line;
  }

  private static String line(BufferedReader in) throws IOException {
    String line = in.readLine();
    if (line == null) {
      throw new IOException("closed");
    }
    return line;
  }

  private static BufferedReader lines(Socket socket) throws IOException {
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
  }

  private static void write(Socket socket, String line) throws IOException {
    socket.getOutputStream().write((line + "\r\n").getBytes(ISO_8859_1));
  }

  private static void inBackground(Runnable work) {
    var thread = new Thread(work, "mailbox");
    thread.setDaemon(true);
    thread.start();
  }
}
