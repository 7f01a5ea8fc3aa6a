format: 1
label: "10.17.2.85"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,1,-1,0,1,2,2,-1,0], [-2,1,2,0,1,0,-2,-1,-1,-1], [-1,-1,0,2,2,-1,1,0,2,-1], [-1,0,1,1,-2,2,0,-1,2,1], [-1,1,0,2,-1,-2,0,1,-1,2], [-1,2,-2,0,0,1,-1,2,1,-1], [-1,2,-1,-1,1,0,2,-2,0,1], [0,-1,-1,1,2,2,-1,0,-1,2], [0,0,-1,2,-1,1,1,-1,-2,-2]]
primitive: true
components: ["10.17.2.85"]
transpose: "10.17.2.84"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [4,9,-5,-1,3,8,-10,-6,-2,7], columns: [-5,-4,-9,2,1,-7,6,10,3,-8]}, {rows: [2,7,-8,6,-10,-5,-3,-1,4,-9], columns: [-8,1,-7,-6,4,9,2,-3,10,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
