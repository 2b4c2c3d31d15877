ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
ARG RUN_IMAGE=debian:trixie-slim

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY . .
RUN mvn --batch-mode --no-transfer-progress --quiet -Dquick -Dmaven.test.skip package

# Cached machine code would suit only the processor that built the image, so adapters stay out.
# The cache also records the jar's time, which copying a layer would round.
RUN jlink --output /opt/elm-fix --strip-java-debug-attributes --no-header-files --no-man-pages \
      --add-modules "$(cat src/dist/java-modules)" \
      --add-options="-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:MaxRAMPercentage=70 -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching" \
 && cp target/elm-fix.jar LICENSE /opt/elm-fix/ \
 && touch -t 202601010000 /opt/elm-fix/elm-fix.jar

# The start-up cache is trained on a whole review, against a stand-in for GitHub on loopback.
RUN java -cp target/elm-fix.jar src/tools/java/dev/elmfix/training/LoopbackReview.java \
      test-repos/shop/base test-repos/shop/head \
      /opt/elm-fix/bin/java -Xlog:aot=error -XX:AOTCacheOutput=/opt/elm-fix/elm-fix.aot \
      -jar /opt/elm-fix/elm-fix.jar github

# The runner needs root and sets the working directory. No shell starts Java, since it would drop
# the inputs that have a hyphen.
FROM ${RUN_IMAGE}
COPY --from=build /opt/elm-fix /opt/elm-fix
ENV LANG=C.UTF-8
ENTRYPOINT ["/opt/elm-fix/bin/java", "-Xlog:disable", "-XX:AOTCache=/opt/elm-fix/elm-fix.aot", "-jar", "/opt/elm-fix/elm-fix.jar"]
CMD ["github"]
