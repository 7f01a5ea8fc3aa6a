format: 1
label: "10.17.2.74"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,2,1,-1,-1,1,-2,1,0,0], [-1,-1,2,-1,2,0,0,-1,1,2], [-1,0,1,2,-2,-1,1,0,-1,2], [-1,0,1,2,1,-2,-1,0,1,-2], [-1,1,0,0,-1,1,2,-2,2,-1], [-1,2,-2,1,2,0,0,-1,-1,1], [0,-1,-1,2,0,2,-1,1,2,1], [0,-1,1,1,0,2,-1,-2,-2,-1]]
primitive: true
components: ["10.17.2.74"]
transpose: "10.17.2.91"
cardinality: "690392370511872000"
automorphism_group:
  order: "20"
  id: "20.1"
  structure: "C5 : C4"
  generators: [{rows: [3,8,-1,7,-10,-9,-4,-2,6,5], columns: [-2,1,7,-6,-8,4,-3,5,-10,9]}, {rows: [2,-10,-7,-1,-8,-4,9,3,5,-6], columns: [-8,-7,1,-5,2,10,9,-6,4,3]}]
transpose_witness: {rows: [1,-8,-7,-6,9,10,-5,2,4,-3], columns: [2,3,1,5,6,8,4,7,-10,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
