format: 1
label: "10.18.2.23"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-1,0,2,0,2,-2,-1,0,0], [-2,0,2,0,0,0,1,2,-2,-1], [-2,2,1,0,0,-2,0,-2,1,0], [-1,0,0,-1,2,2,2,0,2,0], [-1,2,-2,1,0,0,0,2,0,2], [0,-2,0,2,2,-2,1,0,0,1], [0,-1,2,0,-2,0,0,1,2,2], [0,0,-1,2,-2,0,2,0,1,-2], [0,0,0,0,-1,1,2,-2,-2,2]]
primitive: true
components: ["10.18.2.23"]
transpose: "10.18.2.22"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [3,8,-1,-6,-9,4,-10,-2,5,7], columns: [-3,-8,1,9,-7,10,5,2,-4,-6]}, {rows: [2,-1,9,7,6,-5,-4,10,-3,-8], columns: [-4,-6,7,1,8,2,-3,-5,10,-9]}]
transpose_witness: {rows: [1,6,8,-2,-9,-3,4,5,10,-7], columns: [4,1,3,2,6,5,7,-10,-8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
