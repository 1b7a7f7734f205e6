# Made up.
Creator "a tool"
graph [
  name "cities"
  node [ id 1 label "K&#246;ln" weight 2.5 site [ floor 3 ] graphics [ x 1 y 2 ] ]
  node [ id 2 label "Bern" weight 1 tag "a" tag "b" ]
  node [ id 3 label "Bern" weight 1 code "010" ]
  edge [ source 1 target 2 speed 1000 ]
  edge [ source 2 target 3 ]
  directed 1
]
