<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.opa4j</groupId>
    <artifactId>opa-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>opa-examples</artifactId>
  <packaging>pom</packaging>
  <description>Apps with their journeys, written as an app team would.</description>

  <modules>
    <module>navigation</module>
    <module>components</module>
    <module>terminologies</module>
    <module>action-tiles</module>
    <module>orders</module>
    <module>walkthrough</module>
    <module>odata-models</module>
    <module>testng</module>
  </modules>

  <properties>
    <!-- The examples are tests alone: there is nothing to compile into a jar, or to publish. -->
    <maven.main.skip>true</maven.main.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
