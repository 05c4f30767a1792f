<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.elapse</groupId>
    <artifactId>elapse-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>elapse-whoa</artifactId>
  <description>The parallel simulation, and Simulation, the library's front door</description>

  <properties>
    <!-- The tests of exactness need the optimising compiler, whose reorderings bring out races. -->
    <argLine>-XX:+UseParallelGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-network</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.elapse</groupId>
      <artifactId>elapse-appsim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jctools</groupId>
      <artifactId>jctools-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The APIs' tests use the generator of programs and the sequential reference. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Even with no tests built, since Maven resolves the dependencies of skipped tests. -->
              <skip>false</skip>
              <includes>
                <include>dev/elapse/whoa/engine/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
