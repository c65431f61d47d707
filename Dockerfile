FROM node:22-bookworm-slim AS build
WORKDIR /src
COPY . .
# COPY keeps modes, and those of a checkout made under a strict umask would shut out the user below.
RUN npm run setup && chmod -R a+rX bin apps/cli/dist

# The bundle needs no node_modules. That leaves out the embedded database, so the image requires DATABASE_URL.
FROM node:22-bookworm-slim
COPY --from=build /src/bin /app/bin
COPY --from=build /src/apps/cli/dist /app/apps/cli/dist
RUN ln -s /app/bin/flotilla.mjs /usr/local/bin/flotilla \
  && install -d -o node -g node -m 0700 /data

ENV NODE_ENV=production HOST=0.0.0.0 PORT=8080 FLOTILLA_DATA_DIR=/data
# The user `node`, by number, since Kubernetes cannot tell from a name that it is not root.
USER 1000:1000
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/ready').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["flotilla"]
CMD ["serve"]
