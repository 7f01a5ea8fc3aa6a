format: 1
label: "10.17.2.90"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,1,0,0,1,1,2,-2,-1], [-2,1,2,0,0,-1,1,-2,1,-1], [-1,0,-1,-1,2,1,2,0,1,2], [-1,0,1,1,-2,2,-1,0,1,2], [-1,1,0,-1,1,0,-2,2,2,-1], [-1,1,0,1,2,0,-2,-1,-2,1], [-1,2,-2,2,-1,-1,1,1,0,0], [0,-2,1,2,1,-2,0,1,1,1], [0,-1,-1,2,1,2,0,-1,1,-2]]
primitive: true
components: ["10.17.2.90"]
transpose: "10.17.2.89"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [3,-8,-1,5,-4,9,-10,2,-6,7], columns: [-3,8,1,-9,10,-7,6,-2,4,-5]}, {rows: [2,7,-6,-10,-9,-4,-5,-3,1,8], columns: [9,1,-8,-3,-6,2,10,-7,-5,-4]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
