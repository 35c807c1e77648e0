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

  <artifactId>satisfier-spring-differential</artifactId>
  <name>Satisfier Spring differential tests</name>
  <description>Runs Spring Boot applications without the starter and with it. .ci/spring starts it.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- The processor on this module's class path compiles the applications, not the tests. -->
    <maven.compiler.proc>none</maven.compiler.proc>
    <skipTests>true</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.satisfier</groupId>
      <artifactId>satisfier-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.satisfier</groupId>
      <artifactId>satisfier-spring-boot-starter</artifactId>
      <scope>test</scope>
      <exclusions>
        <!-- Each application gets the jars of the Spring Boot under test. -->
        <exclusion>
          <groupId>org.springframework.boot</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>differential</id>
      <activation>
        <property>
          <name>boot.classpath</name>
        </property>
      </activation>
      <properties>
        <skipTests>false</skipTests>
      </properties>
    </profile>
  </profiles>
</project>
