<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dpss</groupId>
    <artifactId>dpss</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>hil-tests</artifactId>
  <description>JUnit 5 scenarios on the packaged jars, real processes and a real broker.</description>

  <dependencies>
    <dependency>
      <groupId>dpss</groupId>
      <artifactId>ground-station</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.6</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <systemPropertyVariables>
            <dpss.root>${maven.multiModuleProjectDirectory}</dpss.root>
            <dpss.jar>${maven.multiModuleProjectDirectory}/ground-station/target/dpss.jar</dpss.jar>
            <dpss.onboard.jar>${maven.multiModuleProjectDirectory}/onboard/target/dpss-onboard.jar</dpss.onboard.jar>
            <junit.jupiter.execution.timeout.default>5 m</junit.jupiter.execution.timeout.default>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
