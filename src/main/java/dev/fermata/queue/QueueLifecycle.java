package dev.fermata.queue;

import dev.fermata.platform.BackgroundThreads;
import dev.fermata.platform.Loop;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.util.concurrent.ThreadFactory;

/** Starts and stops the threads and connections that serve Redis. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class QueueLifecycle {
  @Inject private BackgroundThreads threads;
  @Inject private Redis redis;
  @Inject private Channels channels;
  @Inject private Announcements announcements;
  private Loop sender;

  @PostConstruct
  void start() {
    ThreadFactory factory = threads.named("fermata-redis");
    channels.start(factory);
    sender = announcements.startSending(factory);
  }

  @PreDestroy
  void stop() {
    sender.close();
    channels.close();
    redis.close();
  }
}
