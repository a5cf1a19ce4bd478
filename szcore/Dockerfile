# An entry for SzCORE's benchmark, with the built-in model. From the repository's root:
#   docker build -f szcore/Dockerfile -t eegedge-szcore .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
COPY . /source
RUN dotnet publish /source/host-tools/EegEdge.Cli --output /opt/eegedge

FROM mcr.microsoft.com/dotnet/runtime:10.0
COPY --from=build /opt/eegedge /opt/eegedge
COPY szcore/detect.sh /opt/eegedge/
ENV PATH="/opt/eegedge:$PATH" INPUT="" OUTPUT=""
VOLUME ["/data", "/output"]
CMD ["sh", "/opt/eegedge/detect.sh"]
