format: 1
label: "10.18.2.20"
order: 10
weight: 18
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,0,0,0,0], [-2,-1,0,2,0,2,-2,-1,0,0], [-2,0,1,0,2,0,2,0,-2,-1], [-2,2,1,0,-2,0,0,2,0,1], [-1,0,0,1,2,-2,0,0,2,2], [-1,2,0,-1,0,0,0,-2,2,-2], [0,-2,2,0,-1,1,2,0,2,0], [0,-1,2,0,0,-2,-2,1,0,-2], [0,0,-2,2,0,0,1,2,1,-2], [0,0,0,-2,2,2,-1,2,1,0]]
primitive: true
components: ["10.18.2.20"]
transpose: "10.18.2.20"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [3,-7,-6,-5,-9,-10,-4,-1,2,-8], columns: [9,-5,1,-7,10,-3,-2,6,-8,-4]}, {rows: [2,-1,9,-10,-6,5,-8,7,-3,4], columns: [-4,-6,7,1,8,2,-3,-5,10,-9]}]
transpose_witness: {rows: [1,5,-8,-2,-10,-3,4,6,7,9], columns: [4,1,2,3,6,5,-10,7,9,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
