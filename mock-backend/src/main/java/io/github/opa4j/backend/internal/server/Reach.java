package io.github.opa4j.backend.internal.server;

import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;

/**
 * Where a server listens, so that browsers reach it under a host's name.
 *
 * @param urlHost as it stands in a URL
 */
record Reach(String bindAddress, String urlHost) {
  private static final String ALL_ADDRESSES = "0.0.0.0";

  static Reach of(String host) {
    String bare = host.replaceAll("^\\[|]$", "");
    return new Reach(
        isOwn(bare) ? bare : ALL_ADDRESSES, bare.contains(":") ? "[" + bare + "]" : bare);
  }

  /** A name such as {@code host.docker.internal} leads here only from elsewhere. */
  private static boolean isOwn(String host) {
    try {
      InetAddress address = InetAddress.getByName(host);
      return address.isLoopbackAddress() || NetworkInterface.getByInetAddress(address) != null;
    } catch (UnknownHostException | SocketException e) {
      return false;
    }
  }
}
