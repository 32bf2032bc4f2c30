package io.github.opa4j.spi;

import io.github.opa4j.Script;

/**
 * Adds to the page agent. Name the class in {@code META-INF/services/io.github.opa4j.spi.AgentModule}.
 *
 * <pre>{@code
 * public Script install() {
 *   return Script.module(getClass(), "gauges.js");
 * }
 * }</pre>
 */
public interface AgentModule {
  /**
   * Returns what runs once in each document and frame, before the page's own scripts, with {@code
   * document} as its subject. Every page pays for it, so it should only set things up.
   */
  Script install();
}
