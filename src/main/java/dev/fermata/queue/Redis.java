package dev.fermata.queue;

import dev.fermata.platform.Database;
import dev.fermata.platform.RedisAddress;
import dev.fermata.platform.Settings;
import dev.fermata.platform.Sql;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.ConnectionPoolConfig;
import redis.clients.jedis.DefaultJedisClientConfig;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.JedisClientConfig;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.SslOptions;
import redis.clients.jedis.exceptions.JedisException;
import redis.clients.jedis.params.SetParams;

/**
 * This node's connections to Redis. After one failure every call fails at once, until a background
 * probe succeeds, so no further request waits for a hung server.
 */
@Singleton
class Redis implements AutoCloseable {
  static final Duration TIMEOUT = Duration.ofSeconds(1);

  private static final Logger LOG = Logger.getLogger(Redis.class.getName());

  private final HostAndPort server;
  private final JedisClientConfig config;
  private final RedisClient client;
  private final Supplier<String> installation;
  private final AtomicBoolean available = new AtomicBoolean(true);
  private volatile @Nullable String prefix;

  @Inject
  Redis(Settings settings, Database database) {
    this(settings.redis(), () -> installation(database));
  }

  Redis(RedisAddress address, Supplier<String> installation) {
    this.installation = installation;
    server = new HostAndPort(address.host(), address.port());
    var builder =
        DefaultJedisClientConfig.builder()
            .resp2()
            .timeoutMillis((int) TIMEOUT.toMillis())
            .blockingSocketTimeoutMillis((int) Channels.LONGEST_SILENCE.toMillis())
            .user(address.user())
            .password(address.password())
            .database(address.database());
    config = (address.tls() ? builder.sslOptions(SslOptions.defaults()) : builder).build();
    var pool = new ConnectionPoolConfig();
    pool.setMaxTotal(64);
    pool.setMaxIdle(64);
    pool.setMaxWait(TIMEOUT);
    pool.setJmxEnabled(false);
    // The evictor would be a thread that the container does not manage.
    pool.setTimeBetweenEvictionRuns(Duration.ofMillis(-1));
    client =
        RedisClient.builder().hostAndPort(server).clientConfig(config).poolConfig(pool).build();
  }

  /** The database's name sets a copy apart from its original, which has the same id. */
  private static String installation(Database database) {
    String sql = "select left(md5(id || current_database()), 16) from installation";
    return database.transaction(em -> Sql.list(em, sql, row -> row.text(0)).get(0));
  }

  /** The name of a key or channel within this installation. */
  String name(String suffix) {
    if (prefix == null) {
      // Not in the constructor: health checks are created before a transaction can run.
      prefix = "fermata:" + installation.get() + ":";
    }
    return prefix + suffix;
  }

  boolean available() {
    return available.get();
  }

  /** The command's reply, or null while Redis is away. */
  <T> @Nullable T call(Function<RedisClient, T> command) {
    if (!available.get()) {
      return null;
    }
    try {
      return command.apply(client);
    } catch (JedisException e) {
      lose(e);
      return null;
    }
  }

  /** Finds out whether Redis takes writes, which a full server or a replica does not. */
  void probe() {
    try {
      client.set(name("probe"), "", SetParams.setParams().px(10_000));
      if (!available.getAndSet(true)) {
        LOG.info("Redis is back");
      }
    } catch (JedisException e) {
      lose(e);
    }
  }

  /** A connection outside the pool, which the caller closes. */
  redis.clients.jedis.Connection connect() {
    return new redis.clients.jedis.Connection(server, config);
  }

  private void lose(JedisException cause) {
    if (available.getAndSet(false)) {
      LOG.warning(
          "Redis at %s is away, so timers are read from PostgreSQL: %s"
              .formatted(server, cause.getMessage()));
    }
    // Whatever broke this connection has broken the idle ones too.
    client.getPool().clear();
  }

  @Override
  public void close() {
    available.set(false);
    client.close();
  }
}
