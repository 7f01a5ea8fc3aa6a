format: 1
label: "8.24.3.473"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,1,0,1,-2,-2,-1], [-1,-1,2,3,-1,0,2,-2], [-1,-1,3,-1,1,3,-1,1], [-1,0,0,0,3,-1,3,2], [-1,1,-1,3,-1,1,-1,3], [-1,2,-2,0,1,3,1,-2], [-1,2,1,-2,-3,0,2,1]]
primitive: true
components: ["8.24.3.473"]
transpose: "8.24.3.466"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [5,-8,7,-6,-1,4,-3,2], columns: [-5,-7,-8,6,1,-4,2,3]}]
transpose_witness: {rows: [4,8,-1,-5,6,2,-7,-3], columns: [-6,-3,8,1,4,-5,7,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
