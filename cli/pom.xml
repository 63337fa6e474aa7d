<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stubtrace</groupId>
    <artifactId>stubtrace-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stubtrace-cli</artifactId>
  <description>Commands, settings, progress and reports.</description>

  <dependencies>
    <dependency>
      <groupId>dev.stubtrace</groupId>
      <artifactId>stubtrace-python</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.stubtrace</groupId>
      <artifactId>stubtrace-tracer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.stubtrace</groupId>
      <artifactId>stubtrace-inferrer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.stubtrace</groupId>
      <artifactId>stubtrace-stubgen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.stubtrace</groupId>
      <artifactId>stubtrace-checker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
