@rem The ground station, from its archive. It needs only a Java runtime, 17 or newer.
@java -XX:+UseSerialGC -Dsun.misc.unsafe.memory.access=allow %DPSS_JAVA_OPTS% -jar "%~dp0..\lib\dpss.jar" %*
