<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.opa4j</groupId>
    <artifactId>opa-examples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>opa-example-walkthrough</artifactId>
  <description>The walkthrough's journeys in Java, on generated page objects.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.opa4j</groupId>
      <artifactId>opa-starter</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.opa4j</groupId>
        <artifactId>opa-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <app>webapp</app>
          <packageName>io.github.opa4j.examples.walkthrough.views</packageName>
          <types>
            <opa4j.walkthrough.control.ProductRating>io.github.opa4j.examples.walkthrough.pages.ProductRating</opa4j.walkthrough.control.ProductRating>
          </types>
        </configuration>
        <executions>
          <execution>
            <!-- Named, so that "mvn compile" does not look for a plugin that is yet to be built. -->
            <phase>generate-test-sources</phase>
            <goals>
              <goal>pages</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
