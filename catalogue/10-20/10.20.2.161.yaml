format: 1
label: "10.20.2.161"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1,0,0], [-2,-2,2,2,-1,0,0,1,-1,-1], [-2,2,-1,1,0,-2,2,0,-1,1], [-2,2,0,0,-1,2,-2,1,1,1], [-1,-1,-1,-1,2,2,2,2,0,0], [-1,-1,1,1,2,0,0,-2,2,2], [-1,1,0,0,2,1,-1,-2,-2,-2], [-1,1,2,-2,0,-1,1,0,2,-2], [0,0,-2,2,1,-1,-1,1,2,-2], [0,0,-1,1,-2,2,2,-2,1,-1]]
primitive: true
components: ["10.20.2.161"]
transpose: "10.20.2.156"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [3,4,-1,-2,8,7,-6,-5,10,-9], columns: [-2,1,-7,6,-10,-4,3,9,-8,5]}, {rows: [2,-1,-8,9,6,-5,10,3,-4,-7], columns: [-4,-3,2,1,-8,9,10,5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
