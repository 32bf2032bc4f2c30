package io.github.opa4j.internal.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture as ARGB values, row by row. What is masked is a transparent hole. */
final class Pixels {
  static final int HOLE = 0;

  final int width;
  final int height;
  final int[] argb;

  Pixels(int width, int height) {
    this.width = width;
    this.height = height;
    this.argb = new int[width * height];
  }

  static Pixels fromPng(byte[] png) throws IOException {
    BufferedImage image =
        ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
    if (image == null) {
      throw new IOException("it is no PNG file");
    }
    Pixels pixels = new Pixels(image.getWidth(), image.getHeight());
    image.getRGB(0, 0, pixels.width, pixels.height, pixels.argb, 0, pixels.width);
    return pixels;
  }

  byte[] toPng() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, width, height, argb);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  boolean has(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  int at(int x, int y) {
    return argb[y * width + x];
  }

  boolean isHole(int x, int y) {
    return has(x, y) && at(x, y) >>> 24 == 0;
  }

  boolean isAllHoles() {
    return Arrays.stream(argb).allMatch(pixel -> pixel == HOLE);
  }

  /** Takes a box that lies within it. */
  Pixels cropped(Box box) {
    Pixels part = new Pixels(box.width(), box.height());
    for (int y = 0; y < part.height; y++) {
      int from = ((int) box.top() + y) * width + (int) box.left();
      System.arraycopy(argb, from, part.argb, y * part.width, part.width);
    }
    return part;
  }

  void fill(Box box, int colour) {
    Box inside = box.snappedInto(this);
    for (int y = (int) inside.top(); y < inside.bottom(); y++) {
      Arrays.fill(argb, y * width + (int) inside.left(), y * width + (int) inside.right(), colour);
    }
  }

  String size() {
    return width + " x " + height;
  }
}
