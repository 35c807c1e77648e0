<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.satisfier</groupId>
    <artifactId>satisfier-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>satisfier-json</artifactId>
  <name>Satisfier JSON</name>
  <description>Reads JSON into records, or into maps and lists.</description>

  <properties>
    <!-- JSpecify is not passed on to users, so its annotations in the API would count as leaks. -->
    <xlint>all,-exports</xlint>
    <oldest-jackson.version>3.0.0</oldest-jackson.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.satisfier</groupId>
      <artifactId>satisfier-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- Runs the tests again on the oldest Jackson that the manual promises. -->
          <execution>
            <id>oldest-jackson</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <skip>${skipBuilds}</skip>
              <classpathDependencyExcludes>
                <exclude>tools.jackson.core:jackson-core</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <additionalClasspathDependency>
                  <groupId>tools.jackson.core</groupId>
                  <artifactId>jackson-core</artifactId>
                  <version>${oldest-jackson.version}</version>
                </additionalClasspathDependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <jackson.version>${oldest-jackson.version}</jackson.version>
              </systemPropertyVariables>
              <reportNameSuffix>oldest-jackson</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
        <configuration>
          <systemPropertyVariables>
            <jackson.version>${jackson.version}</jackson.version>
            <oldest-jackson.version>${oldest-jackson.version}</oldest-jackson.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
