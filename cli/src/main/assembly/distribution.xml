<?xml version="1.0" encoding="UTF-8"?>
<!-- The layout that dev.elapse.cli.program.Installation reads. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../bin</directory>
      <outputDirectory>bin</outputDirectory>
      <includes>
        <include>elapse</include>
      </includes>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>bin/lib/find-jdk.sh</include>
        <include>bin/lib/startup-cache.sh</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The library: whoa, and all that it needs. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <includes>
        <include>dev.elapse:elapse-whoa</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib/cli</outputDirectory>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <excludes>
        <exclude>dev.elapse:elapse-whoa</exclude>
      </excludes>
    </dependencySet>
    <!-- Every other provided module of ours is an API. -->
    <dependencySet>
      <outputDirectory>lib/api</outputDirectory>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveDependencies>false</useTransitiveDependencies>
      <includes>
        <include>dev.elapse:*</include>
      </includes>
      <excludes>
        <exclude>dev.elapse:elapse-workloads</exclude>
        <exclude>dev.elapse:elapse-junit</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib/workloads</outputDirectory>
      <scope>provided</scope>
      <includes>
        <include>dev.elapse:elapse-workloads</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib/junit</outputDirectory>
      <scope>provided</scope>
      <includes>
        <include>dev.elapse:elapse-junit</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
