package dpss.ground.station.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dpss.ground.report.page.Page;
import dpss.onboard.error.BadInputException;
import dpss.onboard.error.NotReadyException;
import dpss.onboard.geo.Span;
import dpss.onboard.port.ground.Order;
import dpss.onboard.port.log.Identity;
import dpss.onboard.support.json.Json;
import dpss.onboard.support.text.Addresses;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/** Serves the live page and its three routes. */
public final class MonitorServer implements AutoCloseable {
  public static final String TOKEN_VARIABLE = "DPSS_MONITOR_TOKEN";

  private static final int MAX_BODY_BYTES = 8_192;
  private static final int THREADS = 8;

  private final Station station;
  private final AccessControl access;
  private final HttpServer server;
  private final ExecutorService workers =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          0,
          SECONDS,
          new ArrayBlockingQueue<>(64),
          new ThreadPoolExecutor.AbortPolicy());
  private final byte[] page = Page.render("live", "dpss monitor", List.of()).getBytes(UTF_8);

  private record CommandBody(Order.Verb verb, @Nullable Integer uav, @Nullable Span stretch) {}

  private record NoteBody(String text) {}

  private record Reply(@Nullable String error) {}

  private MonitorServer(Station station, InetSocketAddress address, @Nullable String token) {
    this.station = station;
    if (token != null && !token.matches("[\\w.~-]{12,200}")) {
      throw new BadInputException(
          TOKEN_VARIABLE
              + " must be 12 or more letters and digits. Make one with 'openssl rand -hex 16'.");
    }
    boolean needsOne = token == null && !address.getAddress().isLoopbackAddress();
    access = new AccessControl(needsOne ? Identity.newId() + Identity.newId() : token);
    try {
      server = HttpServer.create(address, 0);
    } catch (IOException e) {
      throw new NotReadyException(
          "the monitor cannot listen on "
              + Addresses.describe(address)
              + ": "
              + e.getMessage()
              + ". Give another --port.",
          e);
    }
  }

  /** Beyond loopback it needs a token, and makes one if none is given. */
  public static MonitorServer start(
      Station station, InetSocketAddress address, @Nullable String token) {
    MonitorServer monitor = new MonitorServer(station, address, token);
    monitor.server.createContext("/", monitor::handle);
    monitor.server.setExecutor(monitor.workers);
    monitor.server.start();
    return monitor;
  }

  /** The address to open, with the token if there is one. */
  public String url() {
    InetSocketAddress address = server.getAddress();
    String host =
        address.getAddress().isAnyLocalAddress()
            ? "THIS-MACHINE:" + address.getPort()
            : Addresses.describe(address);
    return "http://" + host + "/" + (access.token() == null ? "" : "#token=" + access.token());
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String route = exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
      String refusal = access.refusal(exchange.getRequestHeaders(), !route.equals("GET /"));
      if (refusal != null) {
        reply(exchange, 403, new Reply(refusal));
        return;
      }
      try {
        answer(exchange, route);
      } catch (BadInputException | Json.MalformedException e) {
        reply(exchange, 400, new Reply(e.getMessage()));
      }
    }
  }

  private void answer(HttpExchange exchange, String route) throws IOException {
    switch (route) {
      case "GET /" -> send(exchange, 200, "text/html", page);
      case "GET /state" -> {
        String query = requireNonNullElse(exchange.getRequestURI().getQuery(), "");
        reply(exchange, 200, station.news(query.replaceFirst("^cursor=", "")));
      }
      case "POST /command" -> {
        CommandBody command = body(exchange, CommandBody.class);
        station.command(command.verb(), command.uav(), command.stretch());
        reply(exchange, 200, new Reply(null));
      }
      case "POST /note" -> {
        station.note(body(exchange, NoteBody.class).text());
        reply(exchange, 200, new Reply(null));
      }
      default -> reply(exchange, 404, new Reply("There is no such route."));
    }
  }

  private static <T> T body(HttpExchange exchange, Class<T> type) throws IOException {
    return Json.read(exchange.getRequestBody().readNBytes(MAX_BODY_BYTES), type);
  }

  private static void reply(HttpExchange exchange, int status, Record body) throws IOException {
    send(exchange, status, "application/json", Json.writeBytes(body));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Cache-Control", "no-store");
    headers.set("X-Content-Type-Options", "nosniff");
    // In a frame, another page could trick the operator into a click.
    headers.set("Content-Security-Policy", "frame-ancestors 'none'");
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdownNow();
  }
}
