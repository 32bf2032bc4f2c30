<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>team</groupId>
  <artifactId>ranges</artifactId>
  <version>1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>Fails if a version range comes in with opa4j. It imports no BOM, which would hide one.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.opa4j</groupId>
      <artifactId>opa-starter</artifactId>
      <version>${opa4j.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>io.github.opa4j</groupId>
      <artifactId>opa-testng</artifactId>
      <version>${opa4j.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.opa4j</groupId>
      <artifactId>opa-maven-plugin</artifactId>
      <version>${opa4j.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.opa4j</groupId>
      <artifactId>opa-cli</artifactId>
      <version>${opa4j.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.7.0</version>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <banDynamicVersions>
                  <allowSnapshots>true</allowSnapshots>
                </banDynamicVersions>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
