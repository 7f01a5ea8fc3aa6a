format: 1
label: "10.17.2.91"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,1,0,0,1,1,2,-2,-1], [-2,2,1,-1,1,0,0,-2,-1,1], [-1,-1,1,1,2,0,0,-1,2,-2], [-1,0,0,-1,1,-1,1,2,2,2], [-1,0,0,2,-2,1,2,-1,1,1], [-1,1,1,2,-1,-2,-2,1,0,0], [-1,2,-2,0,0,2,-1,1,1,-1], [0,-1,-1,2,2,1,-1,0,-1,2], [0,-1,2,-1,-1,2,-2,0,1,1]]
primitive: true
components: ["10.17.2.91"]
transpose: "10.17.2.74"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [3,8,-1,7,-10,-9,-4,-2,6,5], columns: [-2,1,8,-5,4,9,-10,-3,-6,7]}, {rows: [2,-4,-5,-6,9,-10,-8,3,7,-1], columns: [9,-8,1,-6,-7,2,-3,10,5,4]}]
transpose_witness: {rows: [1,9,-8,-3,-6,-7,10,2,4,-5], columns: [2,3,1,7,8,6,5,4,9,-10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
