module.exports = {a: 'a', sum: 'a' + 'b'};
