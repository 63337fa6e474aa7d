<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stubtrace</groupId>
    <artifactId>stubtrace-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stubtrace-stubgen</artifactId>
  <description>Writes typed interfaces as text: stubs, and edits to sources.</description>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.stubtrace</groupId>
      <artifactId>stubtrace-python</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.stubtrace</groupId>
      <artifactId>stubtrace-inferrer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.stubtrace</groupId>
      <artifactId>stubtrace-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
