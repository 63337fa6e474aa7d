<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stubtrace</groupId>
    <artifactId>stubtrace-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>stubtrace-python</artifactId>
  <description>The language: source decoding, parser, module lookup, types, subtyping and typeshed.</description>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${repository.root}/node_modules/pyright/dist/typeshed-fallback</directory>
        <targetPath>dev/stubtrace/python/typeshed</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>stdlib/**</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- The agent's jar is made of this one before any tests run. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>process-classes</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>fetch-typeshed</id>
      <activation>
        <file>
          <missing>${basedir}/../node_modules/pyright/package.json</missing>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>generate-resources</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>npm</executable>
                  <commandlineArgs>ci --no-audit --no-fund --include=dev</commandlineArgs>
                  <workingDirectory>${repository.root}</workingDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
