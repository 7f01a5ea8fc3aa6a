format: 1
label: "10.20.2.162"
order: 10
weight: 20
max_entry: 2
representative: [[-2,-2,-2,-2,-1,-1,-1,-1,0,0], [-2,-1,-1,1,0,2,2,2,-1,0], [-2,0,1,2,1,-2,-1,0,-1,-2], [-2,2,1,0,-1,0,1,-2,-1,2], [-1,-1,2,-1,2,2,-2,0,0,1], [-1,0,2,-2,0,-1,2,1,2,-1], [-1,1,0,1,-2,0,-2,2,2,1], [-1,2,-2,0,2,1,0,-1,2,-1], [0,-2,0,2,1,-1,1,-1,2,2], [0,-1,1,1,-2,2,0,-2,1,-2]]
primitive: true
components: ["10.20.2.162"]
transpose: "10.20.2.163"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [4,8,-9,-1,7,-10,-5,-2,3,6], columns: [-2,1,8,-10,-7,9,5,-3,-6,4]}, {rows: [2,6,-5,-7,-1,-3,9,4,-10,-8], columns: [-7,-8,1,-6,2,3,-4,9,10,5]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9,10], columns: [1,2,3,4,5,6,7,8,9,10], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
