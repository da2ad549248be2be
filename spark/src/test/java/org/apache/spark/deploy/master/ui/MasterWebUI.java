package org.apache.spark.deploy.master.ui;

import org.apache.spark.deploy.master.Master;
import org.sparkproject.jetty.servlet.ServletContextHandler;

/** Comes before Spark's class on the benchmark's class path, because no setting keeps a master from opening a web port. */
public final class MasterWebUI {
    public MasterWebUI(Master master, int port) {}

    public void bind() {}

    public void attachHandler(ServletContextHandler handler) {}

    public String webUrl() {
        return "";
    }

    public int boundPort() {
        return 0;
    }

    public void stop() {}
}
