# Takes on two equal weights alone, and gives them the lengths in its argument.
id=0
while read -r request; do
  echo '{"id":'$id',"limits":{"minSymbols":2,"maxSymbols":2,"minWeight":1,"maxWeight":1,"maxLengthLimit":0},"lengths":['"$1"']}'
  id=$((id + 1))
done
