module.exports = require("segmentry/drop-in/cli-truncate");
