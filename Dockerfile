FROM node:20-bookworm-slim
WORKDIR /app
COPY . .
RUN npm ci --ignore-scripts && npm run build && npm prune --omit=dev --ignore-scripts
USER node
ENV HOST=0.0.0.0 NODE_ENV=production
EXPOSE 3000
ENTRYPOINT ["node", "bin/bebu.js"]
CMD ["serve"]
