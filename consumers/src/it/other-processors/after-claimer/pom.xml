<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../../parent/pom.xml</relativePath>
  </parent>
  <artifactId>after-claimer</artifactId>

  <dependencies>
    <dependency>
      <groupId>example</groupId>
      <artifactId>claimer</artifactId>
      <version>1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.self="override">
            <path>
              <groupId>example</groupId>
              <artifactId>claimer</artifactId>
              <version>1</version>
            </path>
            <path>
              <groupId>dev.satisfier</groupId>
              <artifactId>satisfier-processor</artifactId>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
