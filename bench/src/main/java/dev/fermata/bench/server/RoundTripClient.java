package dev.fermata.bench.server;

import dev.fermata.bench.engine.Inputs;
import dev.fermata.bench.load.Answer;
import dev.fermata.bench.load.HttpConnection;
import dev.fermata.bench.load.Load;
import java.io.IOException;

/** Starts an execution and calls its link. */
public final class RoundTripClient implements Load.Client {
  private final Flow flow;
  private final HttpConnection http;

  public RoundTripClient(Flow flow, HttpConnection http) {
    this.flow = flow;
    this.http = http;
  }

  @Override
  public boolean perform(int number) throws IOException {
    requireResumed(callBack(linkOf(start(number))));
    return true;
  }

  public Answer start(int number) throws IOException {
    return flow.start(http, Inputs.order(number));
  }

  public Answer callBack(String link) throws IOException {
    return http.callBack(link, "{\"ok\":true}");
  }

  /** The path of the link that a started execution waits on. */
  public static String linkOf(Answer started) {
    String url = started.expect(201, "\"status\":\"suspended\"").text("resumeUrl");
    return url.substring(url.indexOf('/', "http://".length()));
  }

  public static void requireResumed(Answer answer) {
    answer.expect(200, "\"resumed\":true");
  }

  @Override
  public void close() throws IOException {
    http.close();
  }
}
