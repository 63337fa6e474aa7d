<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stubtrace</groupId>
    <artifactId>stubtrace-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stubtrace-corpus</artifactId>
  <description>Sample libraries, cases, end-to-end tests and benchmarks.</description>

  <dependencies>
    <dependency>
      <groupId>dev.stubtrace</groupId>
      <artifactId>stubtrace-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
