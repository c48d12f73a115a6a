# From the top of the checkout: docker build -f deploy/Dockerfile -t devlog .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip package \
 && mkdir /opt/devlog \
 && tar xzf bootstrap/target/devlog-*.tar.gz --strip-components=1 -C /opt/devlog

FROM eclipse-temurin:17-jre
COPY --from=build /opt/devlog /opt/devlog
# The first run makes the class archive, so that containers start fast.
RUN ln -s /opt/devlog/bin/devlog /usr/local/bin/devlog \
 && devlog --version \
 && useradd --system --uid 10001 --home-dir /data devlog \
 && install -d -o devlog -g devlog -m 700 /data
USER 10001
WORKDIR /data
VOLUME /data
ENV DEVLOG_BIND=0.0.0.0 DEVLOG_DATA=/data DEVLOG_CERTS=/data/certs DEVLOG_LOG_FORMAT=json
EXPOSE 443 4000 8443
ENTRYPOINT ["devlog"]
CMD ["serve"]
