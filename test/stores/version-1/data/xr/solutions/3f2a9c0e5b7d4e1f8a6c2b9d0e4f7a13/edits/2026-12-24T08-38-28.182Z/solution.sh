answer() { echo $(($1 + 2)); }
