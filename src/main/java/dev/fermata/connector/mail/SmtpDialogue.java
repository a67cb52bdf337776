package dev.fermata.connector.mail;

import static java.util.Objects.requireNonNull;

import dev.fermata.value.Texts;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLSocketFactory;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;

/**
 * The SMTP commands for one mail. It keeps the replies as they come, because Jakarta Mail's
 * exceptions lose a refusal when the server hangs up after it.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // One thread makes, uses and drops it.
final class SmtpDialogue extends SMTPTransport {
  private static final int LONGEST_REPLY = 1_000;
  private static final String END_OF_DATA = ".";
  private static final Pattern ENVELOPE = Pattern.compile("(?:MAIL FROM|RCPT TO):<([^>]*)>");

  /** Held here because a logger that nothing refers to is collected, and forgets its level. */
  private static final Logger CLIENT_LOG = Logger.getLogger("org.eclipse.angus.mail.smtp");

  private final SmtpServer server;
  private final Mail mail;
  private final List<Refusal> rejected = new ArrayList<>();
  private String command = Refusal.GREETING;
  private @Nullable String address;
  private @Nullable Refusal refusal;
  private boolean tidying;
  private boolean secured;
  private boolean accepted;

  SmtpDialogue(Session session, SmtpServer server, Mail mail) {
    super(session, null);
    this.server = server;
    this.mail = mail;
    setRequireStartTLS(server.login() != null);
  }

  static Session newSession(SSLSocketFactory tls) {
    // At the finer levels it logs whole mails, links and all.
    CLIENT_LOG.setLevel(Level.WARNING);
    var properties = new Properties();
    properties.put("mail.smtp.ssl.socketFactory", tls);
    properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
    properties.setProperty("mail.smtp.starttls.enable", "true");
    properties.setProperty("mail.smtp.auth.mechanisms", "PLAIN LOGIN");
    properties.setProperty("mail.smtp.sendpartial", "true");
    properties.setProperty("mail.smtp.quitwait", "false");
    return Session.getInstance(properties);
  }

  /** Returns only if the server has taken the mail, which it may have for some recipients. */
  void deliver(Socket socket, MimeMessage message, Address sender) throws MessagingException {
    // The default is this machine's name, which the server would copy into the mail.
    setLocalHost(sender.domain());
    secured = server.tls();
    connect(socket);
    try {
      sendMessage(
          message,
          mail.recipients().stream().map(SmtpDialogue::envelope).toArray(InternetAddress[]::new));
    } catch (MessagingException e) {
      if (!accepted) {
        throw e;
      }
    } finally {
      quit();
    }
  }

  /** The refusal that ended the dialogue, if one did. */
  @Nullable Refusal refusal() {
    Refusal obstacle = obstacle();
    return obstacle != null ? obstacle : refusal;
  }

  List<Refusal> rejected() {
    return List.copyOf(rejected);
  }

  boolean isSecured() {
    return secured;
  }

  boolean wasGreeted() {
    return !command.equals(Refusal.GREETING);
  }

  /** Whether the whole mail went out, so that the server may have it. */
  boolean wasHandedOver() {
    return command.equals(END_OF_DATA);
  }

  /** Whether the server answered the hello, and offered no way to protect the password. */
  boolean lacksStartTls() {
    return getRequireStartTLS()
        && !secured
        && getLastReturnCode() == 250
        && !supportsExtension("STARTTLS");
  }

  /** The login is given here since Jakarta Mail's URLs garble a password that is not ASCII. */
  @Override
  protected boolean protocolConnect(String host, int port, String user, String password)
      throws MessagingException {
    SmtpServer.Login login = server.login();
    return login == null
        ? super.protocolConnect(host, port, null, null)
        : super.protocolConnect(host, port, login.user(), login.password());
  }

  @Override
  protected void startTLS() throws MessagingException {
    if (secured) {
      // Jakarta Mail answers a 530 to AUTH this way, which would hide that refusal behind another.
      throw new MessagingException("TLS is on already");
    }
    super.startTLS();
    secured = true;
  }

  @Override
  protected void rcptTo() throws MessagingException {
    super.rcptTo();
    if (obstacle() != null) {
      throw new SendFailedException("a recipient was refused");
    }
  }

  @Override
  protected void finishData() throws IOException, MessagingException {
    super.finishData();
    accepted = true;
  }

  @Override
  protected void sendCommand(String line) throws MessagingException {
    tidying = line.equals("RSET") || line.equals("QUIT");
    if (!tidying) {
      Matcher envelope = ENVELOPE.matcher(line);
      address = envelope.lookingAt() ? envelope.group(1) : null;
      command = line.split(" ", 2)[0];
      refusal = null;
    }
    super.sendCommand(line);
  }

  @Override
  protected int readServerResponse() throws MessagingException {
    int status = super.readServerResponse();
    if (!tidying && status >= 400 && status < 600) {
      String verb = wasHandedOver() ? "DATA" : command;
      refusal = new Refusal(verb, address, status, readable(getLastServerResponse()));
      if (verb.equals("RCPT")) {
        rejected.add(refusal);
      }
    }
    return status;
  }

  /**
   * The refusal of a recipient that holds the mail back from the others. No copies are sent of a
   * mail that none of its addressees can get. And as a retry goes to everyone, nobody may get the
   * mail while someone has to wait for it.
   */
  private @Nullable Refusal obstacle() {
    Set<String> unknown = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    rejected.stream()
        .filter(reply -> !reply.isPassing())
        .forEach(reply -> unknown.add(requireNonNull(reply.address())));
    if (mail.to().stream().map(Address::email).allMatch(unknown::contains)) {
      return rejected.get(0);
    }
    return rejected.stream().filter(Refusal::isPassing).findFirst().orElse(null);
  }

  private String readable(String reply) {
    SmtpServer.Login login = server.login();
    String masked = login != null && command.equals("AUTH") ? login.mask(reply) : reply;
    return Texts.shorten(masked.replaceAll("\\p{Cc}+", " ").strip(), LONGEST_REPLY);
  }

  private void quit() {
    try {
      close();
    } catch (MessagingException ignored) {
      // The mail's fate is settled, whatever becomes of the goodbye.
    }
  }

  private static InternetAddress envelope(String email) {
    var address = new InternetAddress();
    address.setAddress(email);
    return address;
  }
}
