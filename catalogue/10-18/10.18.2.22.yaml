format: 1
label: "10.18.2.22"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-1,0,2,0,2,-2,-1,0,0], [-2,0,2,-1,2,0,0,2,-1,0], [-2,2,0,1,-2,0,2,0,-1,0], [-1,0,2,0,0,-2,0,-2,2,-1], [-1,2,-2,0,2,0,0,0,2,1], [0,-2,0,2,1,-1,2,0,0,2], [0,-1,0,0,0,2,2,1,2,-2], [0,0,-1,0,2,0,1,-2,-2,-2], [0,0,-1,2,0,-2,-1,2,0,-2]]
primitive: true
components: ["10.18.2.22"]
transpose: "10.18.2.23"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [4,6,-7,-1,-8,-2,3,5,-10,9], columns: [-2,1,-7,5,-4,9,3,-10,-6,8]}, {rows: [2,10,-1,7,-3,4,-8,-9,6,5], columns: [-4,7,1,-6,2,8,10,3,-5,-9]}]
transpose_witness: {rows: [1,5,-7,-2,9,-4,3,6,8,10], columns: [4,1,2,3,5,6,-9,-7,8,-10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
