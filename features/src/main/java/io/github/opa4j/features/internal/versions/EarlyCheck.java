package io.github.opa4j.features.internal.versions;

import io.github.opa4j.support.tests.LibraryVersion;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;

/** Checks the versions before any engine starts, since build tools hide why an engine has failed. */
public final class EarlyCheck implements LauncherDiscoveryListener {
  @Override
  public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
    Versions.require(LibraryVersion.ofJUnit(TestEngine.class));
  }
}
