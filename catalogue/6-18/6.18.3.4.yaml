format: 1
label: "6.18.3.4"
order: 6
weight: 18
max_entry: 3
representative: [[-3,-2,-2,-1,0,0], [-3,2,2,1,0,0], [0,-2,1,2,-3,0], [0,-2,1,2,3,0], [0,-1,2,-2,0,-3], [0,-1,2,-2,0,3]]
primitive: true
components: ["6.18.3.4"]
transpose: "6.18.3.2"
cardinality: "22118400"
automorphism_group:
  order: "96"
  id: "96.226"
  structure: "C2 x C2 x S4"
  generators: [{rows: [3,-4,1,-2,5,6], columns: [5,2,-4,-3,1,6]}, {rows: [2,1,-3,-4,-5,-6], columns: [1,-2,-3,-4,-5,-6]}, {rows: [-1,-2,-3,-4,-5,-6], columns: [-1,-2,-3,-4,-5,-6]}, {rows: [1,2,-5,-6,-3,-4], columns: [1,3,2,4,-6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
