<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stubtrace</groupId>
    <artifactId>stubtrace-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stubtrace-analysis</artifactId>
  <description>From a project's traces and sources to checked stubs.</description>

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
  </dependencies>
</project>
