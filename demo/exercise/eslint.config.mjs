export default [{ rules: { 'no-unused-vars': 'warn', 'no-var': 'warn' } }];
