package dev.fermata.connector.mail;

import dev.fermata.connector.EgressDeniedException;
import dev.fermata.connector.EgressGuard;
import dev.fermata.spi.CallContext;
import dev.fermata.spi.StepException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Iterator;
import java.util.List;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** One attempt to send a mail, on a connection of its own. */
final class Delivery {
  /** Well under a step's usual timeout, so that a host's next address gets its turn. */
  private static final int CONNECT_MILLIS = 15_000;

  private final Session session;
  private final SSLSocketFactory tls;
  private final SmtpServer server;
  private final @Nullable EgressGuard guard;
  private final CallContext context;
  private volatile boolean aborted;
  private volatile @Nullable Socket socket;

  /** The guard is null for the operator's own server. */
  Delivery(
      Session session,
      SSLSocketFactory tls,
      SmtpServer server,
      @Nullable EgressGuard guard,
      CallContext context) {
    this.session = session;
    this.tls = tls;
    this.server = server;
    this.guard = guard;
    this.context = context;
  }

  /** Returns the refusals of those recipients who did not get the mail while others did. */
  List<Refusal> send(Mail mail, Address sender, String messageId) {
    MimeMessage message;
    try {
      message = mail.toMessage(session, sender, messageId);
    } catch (MessagingException e) {
      throw new IllegalStateException("the mail could not be put together", e);
    }
    var dialogue = new SmtpDialogue(session, server, mail);
    var failures = new SmtpFailures(server, dialogue, context.timeout());
    context.onAbort(this::abort);
    try {
      Socket plain = dial();
      dialogue.deliver(server.tls() ? secure(plain) : plain, message, sender);
      return dialogue.rejected();
    } catch (EgressDeniedException e) {
      throw StepException.permanent(
          "egress_denied", "mail through " + server + " is not allowed: " + e.getMessage());
    } catch (IOException | MessagingException e) {
      throw aborted ? failures.timedOut() : failures.explain(e);
    } finally {
      hangUp();
    }
  }

  private List<InetAddress> addresses() throws UnknownHostException {
    return guard == null
        ? List.of(InetAddress.getAllByName(server.host()))
        : guard.resolve(server.host(), server.port());
  }

  private Socket dial() throws IOException {
    for (Iterator<InetAddress> addresses = addresses().iterator(); ; ) {
      try {
        return dial(addresses.next());
      } catch (IOException e) {
        hangUp();
        if (aborted || !addresses.hasNext()) {
          throw e;
        }
      }
    }
  }

  private Socket dial(InetAddress address) throws IOException {
    var plain = new BoundedSocket();
    socket = plain;
    if (aborted) {
      throw new SocketException("aborted");
    }
    // STARTTLS checks the certificate against the name that the socket's address carries.
    InetAddress named = InetAddress.getByAddress(server.host(), address.getAddress());
    try {
      plain.connect(new InetSocketAddress(named, server.port()), CONNECT_MILLIS);
    } catch (SocketTimeoutException e) {
      throw new NoRouteToHostException(e.getMessage());
    }
    plain.setSoTimeout((int) Math.min(Integer.MAX_VALUE, context.timeout().toMillis() + 1));
    return plain;
  }

  private Socket secure(Socket plain) throws IOException {
    var secure = (SSLSocket) tls.createSocket(plain, server.host(), server.port(), true);
    SSLParameters parameters = secure.getSSLParameters();
    // The rules that Jakarta Mail applies after STARTTLS.
    parameters.setEndpointIdentificationAlgorithm("LDAPS");
    secure.setSSLParameters(parameters);
    secure.startHandshake();
    return secure;
  }

  private void abort() {
    aborted = true;
    hangUp();
  }

  /** Closes the socket under TLS, as closing the one above waits for a write that is stuck. */
  private void hangUp() {
    Socket open = socket;
    if (open != null) {
      try {
        open.close();
      } catch (IOException ignored) {
        // It is of no more use either way.
      }
    }
  }
}
